/** The formats that a structure is written in, under the names that `export(FORMAT)` takes. */
export const EXPORT_FORMATS = {
  latex: { label: 'LaTeX', extension: 'tex' },
  csv: { label: 'CSV', extension: 'csv' },
  markdown: { label: 'Markdown', extension: 'md' },
  gap: { label: 'GAP', extension: 'g' },
  json: { label: 'JSON', extension: 'json' },
  uacalc: { label: 'UACalc', extension: 'ua' },
  mace4: { label: 'Mace4', extension: 'txt' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;
