import type { Policy } from '../core/policy.js';
/** Policy that a repository takes on by name. Its own keys win. */
export declare const PRESETS: {
    readonly recommended: {
        readonly 'only-new': true;
        readonly checks: {
            readonly release_risk: "block";
            readonly source_match: "block";
            readonly security: "block";
            readonly capabilities: "block";
            readonly coverage: "block";
        };
        readonly rules: {
            readonly 'license-missing': "warning";
            readonly 'repository-undeclared': "warning";
            readonly 'repository-unreachable': "warning";
            readonly 'provenance-missing': "note";
            readonly 'provenance-unknown-publisher': "note";
            readonly 'pipeline-static-token': "note";
            readonly 'pipeline-manual-only': "note";
            readonly 'pipeline-ungated-upload': "note";
            readonly 'pipeline-no-publish-job': "note";
            readonly 'pipeline-unclear': "note";
            readonly 'pipeline-hard-coded-credential': "warning";
            readonly 'link-missing': "note";
            readonly 'link-imprecise': "note";
            readonly 'versions-disagree': "note";
        };
        readonly requirements: {
            readonly ecosystems: "all";
            readonly development: "warn";
            readonly scorecard: true;
            readonly indirect: "note";
            readonly downgrades: "review";
            readonly 'min-severity': "moderate";
            readonly 'wait-for-fixes': false;
            readonly 'stray-file-fails-at': "error";
            readonly licenses: {
                readonly allow: readonly ["default", ...string[]];
            };
        };
    };
    readonly 'home-assistant': {
        readonly checks: {
            readonly async_blocking: "block";
        };
        readonly 'unfold-checks': true;
        readonly requirements: {
            readonly ecosystems: readonly ["pypi", "npm"];
            readonly manifests: readonly ["homeassistant/components/*/manifest.json", "**/custom_components/*/manifest.json"];
            readonly 'host-paths': readonly ["secrets.yaml", ".storage/", "hass.auth"];
        };
    };
};
export type PresetName = keyof typeof PRESETS;
export declare const PRESET_NAMES: PresetName[];
/** The policy that a file's keys, already validated, make when laid over a preset. */
export declare function withPreset(written: Record<string, unknown>, preset: PresetName | undefined): Policy;
