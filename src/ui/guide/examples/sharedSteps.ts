/** Steps and questions that several examples have. */
import type { ClickQuestion, Step, TypedQuestion } from './example.ts';

export function clickOn(column: string, what: string): ClickQuestion {
  return {
    prompt: `Click the bits that hold ${what}: in the hex view, or by their line in the list of fields.`,
    column,
    hint: ({ record }) =>
      `The field is called ${column}, and lies in ${record.byteRange(column)} of the file. Where fields share a byte, click it again for the next of them.`,
    lesson: ({ record }) =>
      `The record’s ${record.bitRange(column)}: ${record.binary(column)}, which is ${record.said(column)}.`,
  };
}

export function decimalDigitsStep(column: string, what: string): Step {
  return {
    title: 'Read decimal digits',
    topic: 'numbers',
    place: { field: column },
    tell: ({ record }) => [
      `${what} is in ${record.bitRange(column)} of the record, in binary-coded decimal: each group of four bits is one decimal digit.`,
      [record.binary(column, 4), `digits: ${record.field(column).raw}`],
      `So the digits can be read straight from the hex view. Taken as one binary number, the same bits would give ${record.unsigned(column)}, which means nothing.`,
    ],
  };
}

export function unsignedSampleStep(table: string): Step {
  return {
    title: 'Read a sample',
    place: { table, field: 'value' },
    tell: ({ samples: [first] }) => [
      `The samples follow the header, one byte each. The first is ${first.byteRange('value_bits')} of the file.`,
      [`${first.hex('value_bits')} = ${first.binary('value_bits')} = ${first.value('value')}`],
      'It has no sign: the receiver’s voltage swings about a level near the middle of the byte’s range. Subtract the mean before you work out a power or a spectrum.',
    ],
  };
}

export function signalStep(stream: string, remark: string): Step {
  return {
    title: 'See it plotted',
    topic: 'occultation',
    place: { view: 'signal', stream },
    tell: ({ sampleCount }) => [
      `The Signal view shows the spectrum and the histogram of the ${sampleCount} samples that the excerpt has of this stream. Choose Waveform to see them one by one.`,
      remark,
    ],
  };
}

export const SECOND_SAMPLE: TypedQuestion = {
  prompt: 'What is the value of the second sample of the stream that you plotted?',
  answer: ({ samples }) => samples[1].value('value'),
  hint: ({ samples: [, second] }) =>
    `It is ${second.byteRange('value_bits')} of the file, ${second.hex('value_bits')} in hex. Click that byte to check your reading.`,
  lesson: ({ samples: [, second] }) => `${second.binary('value_bits')}. ${second.working('value').join(' ')}.`,
};
