/** The text of a PDS3 label: 7-bit ASCII, in lines of at most 80 bytes. */

/** A keyword and its value as it is to stand, or an object and its statements. One without a value is left out. */
export type Statement = readonly [keyword: string, value: string | number | undefined | readonly Statement[]];

const LINE_CHARACTERS = 78;
const KEYWORD_CHARACTERS = 24;
// prettier-ignore
const IN_ASCII: Readonly<Partial<Record<string, string>>> = {
  '’': "'", '“': "'", '”': "'", '−': '-', '–': '-', '×': 'x', '°': 'deg', 'µ': 'u', '²': '^2', '³': '^3',
};

/** As one line of printable ASCII, which is all that archives hold. */
export function inAscii(text: string): string {
  const unaccented = text.normalize('NFD').replace(/\p{M}/gu, '');
  return unaccented.replace(/[^ -~]/gu, (character) => IN_ASCII[character] ?? '?');
}

export function quoted(text: string): string {
  return `"${inAscii(text.replace(/\s+/g, ' ')).replaceAll('"', "'").replaceAll('\\', '/')}"`;
}

function wrapped(head: string, value: string, indent: string): string[] {
  const lines = [head];
  for (const word of value.split(' ')) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (longer.length <= LINE_CHARACTERS) lines[lines.length - 1] = longer;
    else lines.push(`${indent}    ${word}`);
  }
  return lines;
}

function linesOf(statements: readonly Statement[], indent: string): string[] {
  const head = (keyword: string): string => `${(indent + keyword).padEnd(KEYWORD_CHARACTERS)} =`;
  return statements.flatMap(([keyword, value]) => {
    if (value === undefined) return [];
    if (typeof value !== 'object') return wrapped(head(keyword), String(value), indent);
    return [`${head('OBJECT')} ${keyword}`, ...linesOf(value, `${indent}  `), `${head('END_OBJECT')} ${keyword}`];
  });
}

export function labelText(statements: readonly Statement[]): string {
  return [...linesOf([['PDS_VERSION_ID', 'PDS3'], ...statements], ''), 'END', ''].join('\r\n');
}
