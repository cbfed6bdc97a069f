import { emptyReport, type LanguageScanner } from '../model.js';

export const scanPython: LanguageScanner = () =>
  Promise.resolve({ ...emptyReport(), gaps: ['Python is not scanned'] });
