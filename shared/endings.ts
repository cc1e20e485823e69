import { splitName } from './file-names.ts';

const KNOWN = new Set(
  `pdf doc docx docm odt rtf txt md pages xls xlsx xlsm xlsb ods csv tsv numbers ppt pptx odp key eml msg ics vcf
  jpg jpeg png gif bmp tif tiff heic heif webp avif svg psd raw cr2 cr3 nef arw dng xmp mp3 m4a wav flac ogg
  mp4 m4v mov avi mkv wmv webm zip 7z rar gz tar htm html xml json yml yaml log dat tab bak tmp sql dwg epub`.split(
    /\s+/,
  ),
);
const SYNONYMS: Partial<Record<string, string>> = { '.jpeg': '.jpg', '.tiff': '.tif', '.html': '.htm' };

const usual = (ending: string): string => SYNONYMS[ending.toLowerCase()] ?? ending.toLowerCase();

/** Whether a new name ends as the old one did, in any of that ending's spellings. */
export const hasEnding = (name: string, ending: string): boolean =>
  name.toLowerCase().endsWith(ending.toLowerCase()) || usual(splitName(name).extension) === usual(ending);

/** The `.Ford` of `Letter to Mr.Ford` is no ending, but a `.csv` in place of `.txt` is meant as one. */
export const losesEnding = (name: string, ending: string): boolean =>
  !hasEnding(name, ending) && !KNOWN.has(splitName(name).extension.split('.').at(-1)?.toLowerCase() ?? '');
