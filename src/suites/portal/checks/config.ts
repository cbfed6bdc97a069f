import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { type Read, TENANT_FILE } from '../files.js';
import { type DataFile, SYNTAX_RULE } from '../findings.js';
import { SPEC_LIST_RULES } from '../specs/catalog.js';
import type { Tenant } from '../tenant.js';
import { API_ACCESS_FILE } from './api-access.js';
import { branchLinkFindings, lookUpBranchLinks } from './branch-links.js';
import { EXPLORER_RULES, readExplorer } from './explorer.js';
import { LAYOUT_RULES, layoutFindings } from './layout.js';
import { MANIFEST_RULES, manifestFindings } from './manifest.js';

const LAYOUT_FILE = 'config/product-layout.yaml';
const explorerFile = (kind: string): string => `config/${kind}-explorer-definition.yaml`;
const EXPLORER_FILES = ['document', 'recipe', 'sdk'].map(explorerFile);

export const tenantConfig = defineCheck({
  kind: 'tenant_config',
  label: 'Tenant configuration',
  description:
    'tenant.json, the explorer definitions and the product layout are complete, and their files exist.',
  level: 'block',
  rules: {
    ...SYNTAX_RULE,

    ...EXPLORER_RULES,
    ...LAYOUT_RULES,
    ...MANIFEST_RULES,
    ...SPEC_LIST_RULES,
  },
  async gather(tenant: Tenant) {
    const files = await tenant.files();
    const definitions = (await Promise.all(EXPLORER_FILES.map((path) => files.data(path)))).filter(
      (file) => file !== undefined,
    );
    const explorers = definitions.map(({ content, fault }) =>
      fault ? { findings: [fault], branchLinks: [] } : readExplorer(content, files.listing),
    );
    return {
      listing: files.listing,
      settings: tenant.settings,
      manifest: await tenant.manifest(),
      catalog: await tenant.catalog(),
      layout: await files.data(LAYOUT_FILE),
      explorers,
      lookups: await lookUpBranchLinks(
        explorers.flatMap(({ branchLinks }) => branchLinks),
        tenant,
      ),
    };
  },
  judge({ listing, settings, manifest, catalog, layout, explorers, lookups }) {
    const absent = (path: string): Finding[] =>
      listing.missing('config-missing', { path: listing.reported(path) }, path);
    const judged = (
      path: string,
      file: Read<DataFile> | undefined,
      judge: (content: DataFile) => Iterable<Finding>,
    ): Finding[] => (!file ? absent(path) : file.fault ? [file.fault] : [...judge(file.content)]);
    const hasApiAccess = listing.has(API_ACCESS_FILE);
    const findings = [
      ...judged(TENANT_FILE, manifest, (file) => [
        ...catalog.faults,
        ...manifestFindings(file, { listing, settings, hasApiAccess }),
      ]),
      ...judged(LAYOUT_FILE, layout, (file) => layoutFindings(file, listing)),
      ...(explorers.length > 0
        ? explorers.flatMap(({ findings }) => findings)
        : absent(explorerFile('document'))),
      ...branchLinkFindings(lookups),
    ];
    return {
      ...outcomeOfFindings(findings, 'The configuration is valid.'),
      unavailable: lookups.some(({ answer }) => answer === 'unknown'),
    };
  },
});
