import { numericRange } from '../../../analysis/input-rules/types/numbers.js';
import { BaseValidator, type InputValue } from './base-validator.js';

/** Checks one value. `name` is what the error calls the input. */
export type ValueCheck = (value: InputValue, name?: string) => boolean;

function checkOf(validator: BaseValidator, type: string): ValueCheck {
  return (value, name = type) => validator.validateType(type, value, name);
}

export class BooleanValidator extends BaseValidator {
  validateBoolean = checkOf(this, 'boolean');
}

export class VersionValidator extends BaseValidator {
  validateSemanticVersion = checkOf(this, 'semantic_version');
  validateStrictSemanticVersion = checkOf(this, 'strict_semantic_version');
  validateNoPrefixVersion = checkOf(this, 'no_prefix_version');
  validateCalverVersion = checkOf(this, 'calver_version');
  validateFlexibleVersion = checkOf(this, 'flexible_version');
  validateNodeVersion = checkOf(this, 'node_version');
  validatePythonVersion = checkOf(this, 'python_version');
  validateGoVersion = checkOf(this, 'go_version');
  validatePhpVersion = checkOf(this, 'php_version');
  validateDotnetVersion = checkOf(this, 'dotnet_version');
  validateTerraformVersion = checkOf(this, 'terraform_version');
}

export class TokenValidator extends BaseValidator {
  validateGithubToken = checkOf(this, 'github_token');
  validateNpmToken = checkOf(this, 'npm_token');
  validateDockerToken = checkOf(this, 'docker_token');
  validatePassword = checkOf(this, 'password');
}

export class NumericValidator extends BaseValidator {
  validateInteger = checkOf(this, 'integer');
  validatePositiveInteger = checkOf(this, 'positive_integer');
  validateNonNegativeInteger = checkOf(this, 'non_negative_integer');

  /** Both ends are included. */
  validateRange(value: InputValue, min: number, max: number, name = 'number'): boolean {
    return this.validateForm(numericRange(min, max), value, name);
  }
}

export class FileValidator extends BaseValidator {
  validateFilePath = checkOf(this, 'file_path');
  validateYamlFile = checkOf(this, 'yaml_file');
  validateJsonFile = checkOf(this, 'json_file');
  validateConfigFile = checkOf(this, 'config_file');
  validatePathList = checkOf(this, 'path_list');
  validateFileExtensions = checkOf(this, 'file_extensions');
  validateBranchName = checkOf(this, 'branch_name');
}

export class NetworkValidator extends BaseValidator {
  validateUrl = checkOf(this, 'url');
  validateEmail = checkOf(this, 'email');
  validateHostname = checkOf(this, 'hostname');
  validateIpAddress = checkOf(this, 'ip_address');
  validatePort = checkOf(this, 'port');
  validateUsername = checkOf(this, 'username');
  validateScope = checkOf(this, 'scope');
}

export class DockerValidator extends BaseValidator {
  validateImageName = checkOf(this, 'docker_image_name');
  validateTag = checkOf(this, 'docker_tag');
  validateArchitectures = checkOf(this, 'docker_architectures');
  validateRegistry = checkOf(this, 'docker_registry');
  validateCacheMode = checkOf(this, 'cache_mode');
  validateSbomFormat = checkOf(this, 'sbom_format');
  validateNamespace = checkOf(this, 'namespace');
  validatePrefix = checkOf(this, 'prefix');
}

export class SecurityValidator extends BaseValidator {
  validateNoInjection = checkOf(this, 'no_injection');
  validateSafeCommand = checkOf(this, 'safe_command');
  validateSafeEnv = checkOf(this, 'safe_env');
  validateNoSecrets = checkOf(this, 'no_secrets');
  validateRegexPattern = checkOf(this, 'regex_pattern');
}

export class CodeQLValidator extends BaseValidator {
  validateCodeqlLanguage = checkOf(this, 'codeql_language');
  validateCodeqlQueries = checkOf(this, 'codeql_queries');
  validateCodeqlPacks = checkOf(this, 'codeql_packs');
  validateCodeqlBuildMode = checkOf(this, 'codeql_build_mode');
  validateCodeqlConfig = checkOf(this, 'codeql_config');
  validateCategoryFormat = checkOf(this, 'category_format');
}
