import { displayWidth } from '../views/text-width';

function letterWidth(character: string): number {
  if (character > '~') return [0, 0.66, 1][displayWidth(character)];
  if (/[ ijl.,:;'!|I]/.test(character)) return 0.3;
  if (/[frt()[\]/-]/.test(character)) return 0.4;
  if (/[mwMW%@]/.test(character)) return 0.94;
  return /[A-Z]/.test(character) ? 0.7 : 0.62;
}

/** About how wide text is, in ems. The font that it will be set in is unknown, so this leans towards a wide one. */
export const textEms = (text: string): number => [...text].reduce((sum, character) => sum + letterWidth(character), 0);
