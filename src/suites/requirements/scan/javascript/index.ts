import { emptyReport, type LanguageScanner } from '../model.js';

export const scanJavaScript: LanguageScanner = () =>
  Promise.resolve({ ...emptyReport(), gaps: ['JavaScript is not scanned'] });
