export const RULES = {
  'input-invalid': 'A value does not have the form that its type asks for.',
  'input-missing': 'An input that `action.yml` or `rules.yml` requires is missing or blank.',
  'input-default-invalid': "An input's own default does not have the form that its type asks for.",
  'input-custom': "The action's custom validator rejected the inputs.",
  'input-type-dropped':
    "A note: the type that an input's name suggests does not fit the action's own default or description, so it is not used.",
  'input-undeclared': 'A value was given for a name that `action.yml` does not declare.',
  'input-rules-broken': 'An `action.yml` or `rules.yml` cannot be read, or names an unknown type.',
  'input-rules-ignored':
    'Something that was meant to check inputs has no effect: a misspelt key of `rules.yml`, or a custom validator that is not a JavaScript module of the right name.',
};

export type RuleId = keyof typeof RULES;
