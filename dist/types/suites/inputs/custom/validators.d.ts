import { BaseValidator, type InputValue } from './base-validator.js';
/** Checks one value. `name` is what the error calls the input. */
export type ValueCheck = (value: InputValue, name?: string) => boolean;
export declare class BooleanValidator extends BaseValidator {
    validateBoolean: ValueCheck;
}
export declare class VersionValidator extends BaseValidator {
    validateSemanticVersion: ValueCheck;
    validateStrictSemanticVersion: ValueCheck;
    validateNoPrefixVersion: ValueCheck;
    validateCalverVersion: ValueCheck;
    validateFlexibleVersion: ValueCheck;
    validateNodeVersion: ValueCheck;
    validatePythonVersion: ValueCheck;
    validateGoVersion: ValueCheck;
    validatePhpVersion: ValueCheck;
    validateDotnetVersion: ValueCheck;
    validateTerraformVersion: ValueCheck;
}
export declare class TokenValidator extends BaseValidator {
    validateGithubToken: ValueCheck;
    validateNpmToken: ValueCheck;
    validateDockerToken: ValueCheck;
    validatePassword: ValueCheck;
}
export declare class NumericValidator extends BaseValidator {
    validateInteger: ValueCheck;
    validatePositiveInteger: ValueCheck;
    validateNonNegativeInteger: ValueCheck;
    /** Both ends are included. */
    validateRange(value: InputValue, min: number, max: number, name?: string): boolean;
}
export declare class FileValidator extends BaseValidator {
    validateFilePath: ValueCheck;
    validateYamlFile: ValueCheck;
    validateJsonFile: ValueCheck;
    validateConfigFile: ValueCheck;
    validatePathList: ValueCheck;
    validateFileExtensions: ValueCheck;
    validateBranchName: ValueCheck;
}
export declare class NetworkValidator extends BaseValidator {
    validateUrl: ValueCheck;
    validateEmail: ValueCheck;
    validateHostname: ValueCheck;
    validateIpAddress: ValueCheck;
    validatePort: ValueCheck;
    validateUsername: ValueCheck;
    validateScope: ValueCheck;
}
export declare class DockerValidator extends BaseValidator {
    validateImageName: ValueCheck;
    validateTag: ValueCheck;
    validateArchitectures: ValueCheck;
    validateRegistry: ValueCheck;
    validateCacheMode: ValueCheck;
    validateSbomFormat: ValueCheck;
    validateNamespace: ValueCheck;
    validatePrefix: ValueCheck;
}
export declare class SecurityValidator extends BaseValidator {
    validateNoInjection: ValueCheck;
    validateSafeCommand: ValueCheck;
    validateSafeEnv: ValueCheck;
    validateNoSecrets: ValueCheck;
    validateRegexPattern: ValueCheck;
}
export declare class CodeQLValidator extends BaseValidator {
    validateCodeqlLanguage: ValueCheck;
    validateCodeqlQueries: ValueCheck;
    validateCodeqlPacks: ValueCheck;
    validateCodeqlBuildMode: ValueCheck;
    validateCodeqlConfig: ValueCheck;
    validateCategoryFormat: ValueCheck;
}
