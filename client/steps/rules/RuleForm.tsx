import type { ComponentType, ReactElement } from 'react';
import { Form } from '../controls/Form.tsx';
import type { RuleName, RuleProps } from '../step-input.ts';
import { BuildRule } from './BuildRule.tsx';
import { DateRule } from './DateRule.tsx';
import { KeepPartsRule } from './KeepPartsRule.tsx';
import { ContentRule, MapRule } from './lookup-rules.tsx';
import { TemplateRule } from './TemplateRule.tsx';
import { AddRule, CaseRule, IncrementRule, RemoveRule, ReplaceRule, ShortenRule } from './text-rules.tsx';

const FORMS: { [Name in RuleName]: ComponentType<RuleProps<Name>> } = {
  replace: ReplaceRule,
  add: AddRule,
  remove: RemoveRule,
  case: CaseRule,
  keepParts: KeepPartsRule,
  shorten: ShortenRule,
  increment: IncrementRule,
  template: TemplateRule,
  date: DateRule,
  content: ContentRule,
  map: MapRule,
  build: BuildRule,
};

export function RuleForm<Name extends RuleName>(props: RuleProps<Name>): ReactElement {
  const FormOfRule: ComponentType<RuleProps<Name>> = FORMS[props.rule.rule as Name];
  return (
    <Form item={props.rule}>
      <FormOfRule {...props} />
    </Form>
  );
}
