import { expect, test } from 'vitest';
import { stationsText } from '../../src/ui/overview/stationsText.ts';

test('stations are listed by place, and those of no known place together', () => {
  const names = ['DSS-14, Goldstone', 'DSS-38', 'DSS-63, Madrid', 'DSS-26, Goldstone', 'DSS-95'];
  expect(stationsText(names)).toBe('DSS-14, 26 (Goldstone); DSS-38, 95; DSS-63 (Madrid)');
});
