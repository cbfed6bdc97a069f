import { defineCheck } from '../../../core/suite.js';
import type { UnreadFile } from '../coverage/unread-files.js';
import { problem } from './outcomes.js';

export const coverage = defineCheck({
  kind: 'coverage',
  label: 'Coverage',
  description: 'Every changed file that is known to declare dependencies was read.',
  level: 'report',
  rules: {
    'file-not-read': 'A changed file declares dependencies, and they were not vetted.',
  },
  gather: (file: UnreadFile) => file,
  judge: ({ path, line, reason, remedy }) => ({
    ...problem('warn', 'file-not-read', `\`${path}\` was not read: ${reason}.`, {
      gist: `was not read: ${reason}`,
      path,
      line,
      remedy,
    }),
    blindSpot: 'limit',
  }),
});
