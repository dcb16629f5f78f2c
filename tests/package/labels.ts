/** A synthetic label that breaks a rule of Schematron, and the dictionaries that it names. */
import { TINY_CORE, TINY_LABEL, TINY_MISSION } from '../fixtures/tinyDictionaries.ts';

export const DICTIONARIES = { ...TINY_CORE, ...TINY_MISSION };
export const WRONG_TITLE = TINY_LABEL.replace('>Mars', '>Pluto');
export const BREACH = 'title is "Pluto". Choose Mars or Venus.';
/** This one breaks the XML Schema, which another library applies. */
export const STRAY_ELEMENT = TINY_LABEL.replace('</title>', '</title><stray/>').replace('planet.mars', 'planet.other');

/** As Playwright puts files into an input. */
export const chosen = (files: Record<string, string | Uint8Array>) =>
  Object.entries(files).map(([name, contents]) => ({ name, mimeType: '', buffer: Buffer.from(contents) }));
