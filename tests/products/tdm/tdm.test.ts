/** Expected frequencies were worked out apart, in exact fractions. */
import { describe, expect, it } from 'vitest';
import { unwatchedJob } from '../../../src/core/job.ts';
import { Decimal } from '../../../src/core/values/decimal.ts';
import { numberText } from '../../../src/products/tdm/kvn.ts';
import { TDM } from '../../../src/products/tdm/maker.ts';
import { headers, inBlocks, pair, tracking, triple } from '../../fixtures/atdf.ts';
import { corpusBytes, hasCorpus, sampleBytes } from '../../fixtures/corpus.ts';
import { syntheticOdf } from '../../fixtures/odf.ts';
import { read } from '../../fixtures/reading.ts';
import { tnfRecord } from '../../fixtures/tnf.ts';
import { convert } from './grammar.ts';

interface Line {
  time: string;
  value: string;
  meta: Record<string, string>;
}
const sky = ({ value, meta }: Line) => Decimal.of(value).plus(Decimal.of(meta.FREQ_OFFSET)).trimmed().toString();
const seconds = ({ time }: Line) => Date.parse(`${time}Z`) / 1000;

/** A synthetic ODF whose row n has the bits of `mask` in its fifth word set to `bits[n]`. */
function odfWith(mask: number, bits: number[]) {
  const bytes = syntheticOdf(bits.length);
  const view = new DataView(bytes.buffer);
  bits.forEach((value, n) => {
    view.setUint32(196 + 36 * n, (view.getUint32(196 + 36 * n) & ~mask) | value);
  });
  return bytes;
}

/** MESSENGER's files call these valid, though their stored observables are 2 to 141 MHz off their neighbours'. */
const WILD = [
  '2007-06-04T11:43:18',
  '2007-06-04T20:31:49',
  '2007-06-05T04:38:12',
  '2007-06-05T12:43:47',
  '2009-05-01T18:55:35',
];

describe.skipIf(!hasCorpus)('real ODFs', () => {
  it('writes all of MESSENGER’s pass, with its paths', async () => {
    const { lines, notes } = await convert(corpusBytes('odf/messenger/odf07155.dat'));
    expect(['RECEIVE_FREQ', 'RANGE', 'TRANSMIT_FREQ_1'].map((start) => lines(start).length)).toEqual([2167, 61, 166]);
    expect(notes).toContain('3 rows of “Ramps”: a ramp that lasts no time');
    const twoWay = lines('RECEIVE_FREQ_1').filter(({ meta }) => meta.PATH === '1,2,1')[0];
    expect([twoWay.time, sky(twoWay)]).toEqual(['2007-06-04T10:23:18', '8433018157.702220916']);
    expect(lines('RECEIVE_FREQ_3')[0].meta).toMatchObject({ PARTICIPANT_1: 'DSS-63', PARTICIPANT_3: 'DSS-14' });
    expect(lines('RANGE')[0]).toMatchObject({ value: '587993.568119415', meta: { RANGE_MODULUS: '1048576.0' } });
  });

  it('has MESSENGER approach at the speed of Venus, which it was about to pass', async () => {
    const { lines } = await convert(corpusBytes('odf/messenger/odf07155.dat'));
    const uplink = lines('TRANSMIT_FREQ_1');
    const speeds = lines('RECEIVE_FREQ')
      .filter(({ meta, time }) => meta.PATH !== '2,1' && !WILD.includes(time))
      .map((line) => {
        const ramps = uplink.filter(({ meta }) => meta.PARTICIPANT_1 === line.meta.PARTICIPANT_1);
        const sent = Number(ramps.findLast((ramp) => seconds(ramp) <= seconds(line) - 700)?.value);
        const ratio = +line.meta.TURNAROUND_NUMERATOR / +line.meta.TURNAROUND_DENOMINATOR;
        return ((1 - +sky(line) / (sent * ratio)) * 299792.458) / 2;
      });
    expect(Math.min(...speeds)).toBeGreaterThan(-15);
    expect(Math.max(...speeds)).toBeLessThan(-11);
  }, 60_000);

  // Range grows by the cycles sent less the cycles come back. A wrong sign, ratio, tag or modulus breaks this.
  it.each(['messenger/odf07155.dat', 'messenger/mess_rs_09121_121_odf.dat', 'near/8338339a_odf.dat'])(
    'gives ramps and frequencies that add up to the change in range: %s',
    async (path) => {
      const { lines } = await convert(corpusBytes(`odf/${path}`));
      const station = lines('RANGE')[0].meta.PARTICIPANT_1;
      const own = (start: string, way: string) =>
        lines(start)
          .filter(({ meta }) => meta.PARTICIPANT_1 === station && meta.PATH === way)
          .map((line) => ({ ...line, at: seconds(line) }));
      const [ranges, received] = [own('RANGE', '1,2,1'), own('RECEIVE_FREQ', '1,2,1')];
      const [starts, rates] = [own('TRANSMIT_FREQ_1', '1,2'), own('TRANSMIT_FREQ_RATE', '1,2')];
      const misses = ranges.slice(1, 16).map((to, n) => {
        let cycles = 0;
        for (let t = ranges[n].at + 0.5; t < to.at; t++) {
          const ramp = starts.findLastIndex(({ at }) => at <= t);
          const count = received.find(({ at }) => Math.abs(at - t) <= 30);
          const back = count && !WILD.includes(count.time) ? +count.value + +count.meta.FREQ_OFFSET : NaN;
          cycles += +starts[ramp].value + +rates[ramp].value * (t - starts[ramp].at) - (back * 749) / 880;
        }
        const turns = ((cycles * 221) / 1498 - (+to.value - +ranges[n].value)) / +to.meta.RANGE_MODULUS;
        return Math.abs(turns - Math.round(turns)) * +to.meta.RANGE_MODULUS;
      });
      const compared = misses.filter(Number.isFinite);
      expect(compared.length).toBeGreaterThan(8);
      expect(Math.max(...compared)).toBeLessThan(100);
    },
  );

  it('takes NEAR’s reference at S-band level, though its uplink is X band', async () => {
    const [first] = (await convert(corpusBytes('odf/near/8338339a_odf.dat'))).lines('RECEIVE_FREQ');
    expect([sky(first), first.meta.TURNAROUND_DENOMINATOR]).toEqual(['8437745237.511124362', '749']);
  });
});

describe('published excerpts', () => {
  it('gives MESSENGER’s one-way frequency, raised by its approach', async () => {
    const [first] = (await convert(sampleBytes('odf-messenger-2007-155.dat'))).lines('RECEIVE_FREQ_1');
    expect([first.time, sky(first)]).toEqual(['2007-06-04T10:00:40', '8433028267.6638031']);
    expect(first.meta).toMatchObject({ PATH: '2,1', INTEGRATION_INTERVAL: '60.0', INTEGRATION_REF: 'MIDDLE' });
  });

  it('gives MAVEN’s uplink', async () => {
    const [first] = (await convert(sampleBytes('tnf-maven-2019-205.dat'))).lines('TRANSMIT_FREQ_1');
    expect(first).toMatchObject({ time: '2019-07-24T11:30:15', value: '7188599152.0' });
  });

  it('gives Cassini’s counts as frequencies, and its raw range', async () => {
    const { lines } = await convert(sampleBytes('atdf-cassini-2001-330.dat'));
    const [first] = lines('RECEIVE_FREQ_1');
    expect([first.time, sky(first)]).toEqual(['2001-11-26T05:04:39.05', '8430062614.936289593']);
    expect(lines('RANGE')).toMatchObject([{ value: '29700176.0', meta: { RANGE_MODULUS: '33554432.0' } }]);
    expect(lines('RANGE')[0].comments).toContain('NOT applied: station delay 11603.50 RU');
  });
});

describe('synthetic files', () => {
  it.each(['odf', 'tnf', 'atdf'])('keeps to the grammar in the %s with planted faults', async (format) => {
    const { lines, notes } = await convert(sampleBytes(`${format}-synthetic-pass.dat`));
    for (const start of ['TRANSMIT_FREQ', 'RECEIVE_FREQ', 'RANGE']) expect(lines(start)).not.toEqual([]);
    expect(notes).toContain('marked as invalid');
  });

  it('writes a long pass in bounded segments, and loses no row', async () => {
    const { segments, lines } = await convert(syntheticOdf(45_000));
    expect(lines('RECEIVE_FREQ')).toHaveLength(45_000);
    expect(Math.max(...segments.map(({ data }) => data.length))).toBeLessThan(25_000);
  }, 60_000);

  it('leaves out Ka band until its ratio is given', async () => {
    const bytes = odfWith(3 << 5, [3 << 5]);
    expect((await convert(bytes)).notes).toContain('1 row of “Orbit data”: the X/Ka turnaround ratio is not known');
    const { lines } = await convert(bytes, { turnaround: 'X/Ka=3344/749' });
    expect(lines('RECEIVE_FREQ').map(sky)).toEqual(['32042574098.798397864']);
  });

  it('writes the angles that the standard has axes for', async () => {
    const types = [51, 52, 53, 58].map((type) => type << 7);
    const { lines, notes } = await convert(odfWith(63 << 7, types));
    const written = lines('ANGLE').map(({ keyword, meta }) => `${meta.ANGLE_TYPE} ${keyword}`);
    expect(written).toEqual(['AZEL ANGLE_1', 'AZEL ANGLE_2', 'XSYE ANGLE_2']);
    expect(notes).toContain('hour angle');
  });

  it('turns a TNF’s negative observable and its counts into frequencies', async () => {
    const link = { vld_dop_mode: 3, vld_ul_stn: 14, scft_transpd_turn_num: 880, scft_transpd_turn_den: 749 };
    const counted = { ...link, ul_freq: 7177e6, dop_cnt_bias_freq: 1e6, sampl_interval: 10 };
    const records = [
      tnfRecord(16, 0.5, { ...link, 'rcv_carr_obs[0]': -8400000000.25 }),
      ...[100, 110, 130].map((second) => tnfRecord(6, second, { ...counted, dop_cnt: second * 1_000_100 })),
    ];
    const { lines } = await convert(Buffer.concat(records));
    expect(lines('RECEIVE_FREQ_3').map((line) => [line.time, sky(line), line.meta.PARTICIPANT_1])).toEqual([
      ['2015-03-01T00:00:00.5', '8400000000.25', 'DSS-14'],
      ['2015-03-01T00:01:45', '8432256441.789052069', 'DSS-14'],
    ]);
  });

  it('lets the later of two ramps hold, and starts anew after their end', async () => {
    const ramp = (second: number, type: number, rate: number) =>
      tnfRecord(9, second, { ramp_freq: 7.2e9, ramp_type: type, ramp_rate: rate });
    const { segments } = await convert(Buffer.concat([ramp(0, 1, 1), ramp(0, 1, 2), ramp(9, 4, 0), ramp(60, 1, 3)]));
    const rates = segments.map(({ data }) => data.filter(({ keyword }) => /RATE/.test(keyword)).map((d) => d.value));
    expect(rates).toEqual([['2.0', '0.0'], ['3.0']]);
  });

  it('follows an ATDF’s negative bias, and takes no difference across a reset', async () => {
    const setup = {
      ground_mode: 2,
      doppler_bias: -1000,
      sample_interval: 1000,
      ...pair('reference_frequency', 7177e6),
    };
    const counts = [5e6, 15_001_000, 7].map((count, n) =>
      tracking('low_rate_doppler', 10 * n, { ...setup, ...triple('doppler_count', count, 0) }),
    );
    const { lines } = await convert(inBlocks([...headers(0, 20), ...counts]));
    expect(lines('RECEIVE_FREQ').map(sky)).toEqual(['8432256441.789052069']);
  });
});

it.each([
  ['7177014016.123456789', '7177014016.123457'],
  ['9999999999.99999999', '10000000000.0'],
  ['-0.000012345678901234567', '-1.234567890123457E-5'],
  ['0.099999999999999999', '1.0E-1'],
  ['1e20', '1.0E+20'],
])('writes %s in 16 digits as %s', (value, text) => {
  expect(numberText(Decimal.of(value))).toBe(text);
});

it('names a wrong input or setting, and gives each message its own name', async () => {
  const odf = await read(syntheticOdf(1), { name: 'a.dat' });
  const text = await read(new TextEncoder().encode('hello\n'), { name: 'a.txt' });
  await expect(TDM.make([text], {}, unwatchedJob)).rejects.toThrow('a.txt is read as');
  await expect(TDM.make([odf], { turnaround: 'X/X=1/0' }, unwatchedJob)).rejects.toThrow('"X/X=1/0"');
  await expect(TDM.make([odf], { originator: 'a\nb' }, unwatchedJob)).rejects.toThrow('originator');
  await expect(convert(tnfRecord(13, 0))).rejects.toThrow('nothing to write');
  expect((await TDM.make([odf, odf], {}, unwatchedJob)).files.map(({ name }) => name)).toEqual(['a.tdm', 'a-2.tdm']);
});
