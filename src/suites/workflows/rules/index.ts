import type { Rule } from '../model.js';
import { actionInputs } from './action-inputs.js';
import { actionMetadata } from './action-metadata.js';
import { actionVersions } from './action-versions.js';
import { cachePoisoning } from './cache-poisoning.js';
import { conditions } from './conditions.js';
import { cron } from './cron.js';
import { events } from './events.js';
import { expressions } from './expressions.js';
import { globs } from './globs.js';
import { leastPrivilege, pinning } from './hardening.js';
import { injection } from './injection.js';
import { matrix } from './matrix.js';
import { names } from './names.js';
import { needs } from './needs.js';
import { permissions } from './permissions.js';
import { runners } from './runners.js';
import { secrets } from './secrets.js';
import { shells } from './shells.js';
import { structure } from './structure.js';
import { triggers } from './triggers.js';
import { unsoundExpressions } from './unsound-expressions.js';
import { usesFormat } from './uses.js';
import { workflowCall } from './workflow-call.js';

export const RULES = {
  syntax: [
    structure,
    names,
    events,
    globs,
    cron,
    needs,
    matrix,
    runners,
    shells,
    permissions,
    conditions,
    expressions,
    usesFormat,
    actionMetadata,
    workflowCall,
  ],
  actions: [actionInputs, actionVersions],
  security: [injection, triggers, cachePoisoning, secrets, unsoundExpressions],
  strict: [pinning, leastPrivilege],
} satisfies Record<string, Rule[]>;
