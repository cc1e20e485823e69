import { z } from 'zod';

export const decimalMarkSchema = z.enum(['.', ',']);

/** What the steps that read amounts or dates share. */
export const decimalField = decimalMarkSchema
  .optional()
  .describe('The decimal mark to read. Unless given, each file’s other amounts decide what 1,234 is.');

export const fileDecidesField = z
  .boolean()
  .optional()
  .describe('`decimal` or `order` is only for a file whose own cells do not show its way.');
