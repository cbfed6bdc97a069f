const DATA_AND_FONT_LICENSES = [
  ...['1.0', '2.0', '2.5', '3.0', '4.0'].map((version) => `CC-BY-${version}`),
  ...['OFL-1.0', 'OFL-1.1', 'OFL-1.1-RFN', 'OFL-1.1-no-RFN'],
  ...['Unicode-3.0', 'Unicode-DFS-2015', 'Unicode-DFS-2016'],
];

/** Harm blocks, news asks for a look, and old facts are notes. Every key is one that a user can write. */
export const RECOMMENDED = {
  'only-new': true,
  checks: {
    release_risk: 'block',
    source_match: 'block',
    security: 'block',
    capabilities: 'block',
    coverage: 'block',
  },
  rules: {
    'license-missing': 'warning',
    'repository-undeclared': 'warning',
    'repository-unreachable': 'warning',
    'provenance-missing': 'note',
    'provenance-unknown-publisher': 'note',
    'pipeline-static-token': 'note',
    'pipeline-manual-only': 'note',
    'pipeline-ungated-upload': 'note',
    'pipeline-no-publish-job': 'note',
    'pipeline-unclear': 'note',
    'pipeline-hard-coded-credential': 'warning',
    'link-missing': 'note',
    'link-imprecise': 'note',
    'versions-disagree': 'note',
  },
  requirements: {
    ecosystems: 'all',
    development: 'warn',
    scorecard: true,
    indirect: 'note',
    downgrades: 'review',
    'min-severity': 'moderate',
    'wait-for-fixes': false,
    'stray-file-fails-at': 'error',
    licenses: { allow: ['default', ...DATA_AND_FONT_LICENSES] },
  },
} as const;
