import { z } from 'zod';

const characterOrNone = z.string().regex(/^[^\r\n]?$/, 'must be one character, or "" for none');

export const readSchema = z
  .strictObject({
    format: z.enum(['table', 'lines', 'workbook']).describe('`lines` has one column and no quoting.'),
    encoding: z.string().min(1).describe('A WHATWG label such as `utf-8`, `utf-16le` or `windows-1252`.'),
    delimiter: characterOrNone.describe('The character between cells, or `""` for one column.'),
    quote: z
      .string()
      .regex(/^[!-~]?$/, 'must be one plain character, or "" for none')
      .describe('The character around cells, or `""` for none.'),
    escape: z.enum(['double', 'backslash']).describe('How a quote is written inside quotes: `""` or `\\"`.'),
    skipSpaces: z.boolean().describe('Spaces after a delimiter are not part of the cell.'),
    unwrap: z.boolean().describe('Each row is wrapped whole in quotes, and its cells are inside.'),
    header: z.boolean().describe('The first row names the columns.'),
    skipRows: z.int().min(0).describe('Title, blank or `sep=` lines above the table.'),
    headerRows: z.int().min(1).describe('The header and the rows under it that are not data, such as units.'),
    footerRows: z.int().min(0).describe('Totals, notes and end marks below the data.'),
    sheet: z
      .union([z.string().min(1), z.int().min(1)])
      .describe('A sheet’s name, its number from 1, or `*` for every visible sheet with a table.'),
    documents: z
      .boolean()
      .describe('Reads the text of PDF and .docx files, wherever text is searched. Off unless given.'),
  })
  .partial()
  .describe('How files are read. Every field is detected for each file unless given.');
export type Read = z.infer<typeof readSchema>;
