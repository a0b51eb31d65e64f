/** Builds the decorators that comments ask for. Each is built once, even if many classes have it. */
import {
  type Annotation,
  type Code,
  code,
  embed,
  embedCall,
  itemsOf,
  join,
  type Span,
  verbatim,
} from '../../../pack-api/index.js';
import { type Part, part } from '../../shared/parts.js';
import { pluginDecorator } from '../../shared/plugin-decorators.js';
import { memoised } from '../memoised.js';
import type { OptionRules } from '../options/rules.js';
import type { Importer } from '../options/user-code.js';

export interface UserDecorators {
  /** The `@Ns.Name(…)` of a declared namespace. */
  ofAnnotation(annotation: Annotation): Part;
  ofPlugin(decorator: Code): Part;
}

export function userDecorators(
  { namespaces }: OptionRules,
  importer: Importer,
  at: Span,
): UserDecorators {
  const { options } = importer;
  const ofText = memoised((text: string) => pluginDecorator(verbatim(text), at));
  return {
    ofPlugin: ({ text }) => ofText(text),
    ofAnnotation: memoised((annotation: Annotation) => {
      const { name, args, chain } = annotation;
      const callee = importer.reference(name, namespaces.get(name) ?? {}, '*');
      const call = args ? code`(${embed(args, options)})` : '';
      const links = chain.map((link) => embedCall(link, options));
      const last = chain.at(-1) ?? annotation;
      const items = last.args ? itemsOf(last.args).map((item) => embed(item, options)) : [];
      return part(last.name, items, join([callee, call, ...links], ''));
    }),
  };
}
