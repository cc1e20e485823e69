import { LayoutTemplate } from 'lucide-react';
import type { StepEntry } from '../step-entry.ts';

export const template: StepEntry<'template'> = {
  title: 'Fit a template',
  term: 'import layout',
  description: 'Get exactly the columns and the format that another system asks for.',
  icon: LayoutTemplate,
  searchWords: 'map mapping fields headers import upload mailchimp crm xero sage quickbooks salesforce layout',
  group: 'columns',
  blank: { op: 'template', columns: [] },
  form: () => import('./TemplateForm.tsx'),
  missing: ({ columns }) => columns.length === 0 && 'Choose the template: a file with the headings that are wanted.',
  sentence: ({ name }) => name && `Fit the template ${name}`,
  changes: 'columns',
};
