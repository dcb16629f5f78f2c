/** The flags that say how residuals are computed. */
import { type Command, InvalidArgumentError } from 'commander';
import { parsePosition, type Position } from '../geometry/places.ts';
import { TERMS } from '../geometry/terms.ts';
import { parseBody } from './kernelFiles.ts';

function addPlace(text: string, earlier: Record<string, Position> = {}): Record<string, Position> {
  const [, station, place] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!station) throw new InvalidArgumentError('Give a station and its place, such as Ef=50.5248,6.8836,417.');
  return { ...earlier, [station.trim()]: parsePosition(place) };
}

export function addModelOptions(command: Command): Command {
  return command
    .option(
      '--without <term,...>',
      `leave out: ${TERMS.map(({ id }) => id).join(', ')}; or the groups relativity, media`,
      (text: string, earlier: string[] = []) => [...earlier, ...text.split(/[\s,]+/).filter(Boolean)],
    )
    .option('--body <n>', 'the spacecraft’s SPICE code, where the files do not give it', parseBody)
    .option(
      '--place <station=a,b,c>',
      'a station’s x, y, z in metres, or its latitude, longitude and height',
      addPlace,
    );
}
