import { type ReactNode, useState } from 'react';
import { Cells } from './Cells.tsx';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { Slider } from './Slider.tsx';

function ByteFigure(): ReactNode {
  const [byte, setByte] = useState(0xdc);
  const hex = byte.toString(16).toUpperCase().padStart(2, '0');
  const cells = [-128, 64, 32, 16, 8, 4, 2, 1].map((weight, index) => {
    const bit = (byte >> (7 - index)) & 1;
    return { text: String(bit), above: numberText(weight), below: String(8 >> (index % 4)), isLit: bit === 1 };
  });
  return (
    <Figure
      caption="Above each bit is its weight in two’s complement, and below it its weight within a BCD digit."
      height={84}
      controls={<Slider label="Byte" value={byte} range={[0, 255]} text={'0x' + hex} onChange={setByte} />}
      readings={{
        Unsigned: String(byte),
        'Two’s complement': numberText((byte << 24) >> 24),
        BCD: /^\d+$/.test(hex) ? hex : 'none: a digit is over 9',
      }}
    >
      <Cells cells={cells} />
    </Figure>
  );
}

function PartsFigure(): ReactNode {
  const [step, setStep] = useState(0);
  const millihertz = 2_299_812_417_000 + step * 1000;
  const [high, low] = [Math.floor(millihertz / 2 ** 24), millihertz % 2 ** 24];
  return (
    <Figure
      caption="MESSENGER’s reference frequency as an ODF holds it. Raise it, and the low part overflows into the high."
      height={84}
      controls={<Slider label="Add" value={step} range={[0, 40_000]} step={100} unit="Hz" onChange={setStep} />}
      readings={{ Joined: numberText((high * 2 ** 24 + low) / 1000, 3) + ' Hz' }}
    >
      <Cells
        cells={[
          { text: numberText(high), above: 'high part, 22 bits', below: '× 16,777,216 mHz', isLit: true },
          { text: numberText(low), above: 'low part, 24 bits', below: '× 1 mHz', isLit: true },
        ]}
      />
    </Figure>
  );
}

export function Numbers(): ReactNode {
  return (
    <>
      <Prose>
        Bits do not say how they are to be read. In two’s complement the first bit has a negative weight, so a number
        that starts with 1 is negative. In BCD each four bits are one decimal digit, and the byte 0x59 means 59.
      </Prose>
      <ByteFigure />
      <Prose>
        A frequency of gigahertz, kept to a thousandth of a hertz, does not fit in 32 bits. It is split into a high part
        and a low part. Each format has its own scale for them, a power of two or of ten.
      </Prose>
      <PartsFigure />
      <Prose>
        An ODF splits its observable at the decimal point, and both parts carry the sign. MESSENGER’s first is −382,738
        and −663,803,100 billionths: −382,738.663803100 Hz. Joining parts in ordinary floating point can lose the last
        digits, since it holds only about 16.
      </Prose>
      <SampleLink file="odf-messenger-2007-155.dat" query={{ view: 'records', byte: 188 }}>
        See those bits in the real record
      </SampleLink>
    </>
  );
}
