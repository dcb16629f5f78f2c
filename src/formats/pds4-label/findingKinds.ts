import type { FindingKind } from '../../core/findings.ts';

// prettier-ignore
export const KINDS = {
  syntax: { code: 'xml_syntax', severity: 'error', title: 'The label is not well-formed XML' },
  entity: { code: 'xml_entity', severity: 'warning', title: 'An XML entity is not expanded' },
  limit: { code: 'pds4_limit', severity: 'error', title: 'The label is too large to read in full' },
  missing: { code: 'pds4_missing_element', severity: 'error', title: 'The label lacks an element that is needed' },
  value: { code: 'pds4_bad_value', severity: 'error', title: 'An element of the label has an unusable value' },
  count: { code: 'pds4_count', severity: 'warning', title: 'A count in the label differs from what it lists' },
} as const satisfies Record<string, FindingKind>;
