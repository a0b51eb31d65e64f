/** The GraphQL type and the TypeScript type of a property. */
import { type Code, code, join, literal, local } from '../../../pack-api/index.js';
import { builtInType, fitsId, graphqlScalar, typeScriptScalar } from '../classes/scalars.js';
import { isInput, type Property, type ScalarName, type Shape } from '../classes/shapes.js';
import { reaches } from '../classes/targets.js';
import type { TypeRule } from '../comments/notes-types.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';

/** Prevents the compiler from referring to a class in decorator metadata, where the class may not be defined yet. */
export const IDENTITY = local('Identity');

type Alternatives = (type: Shape | ScalarName) => Code[];

export interface ValueTypes {
  graphql(shape: Shape, property: Property): Code;
  /** Without `null`. */
  typeScript(shape: Shape, property: Property): Code;
  /** Whether `typeScript` is `any`, which has `null` already. */
  isAny(shape: Shape, property: Property): boolean;
  /** Whether `typeScript` prints `IDENTITY`. */
  isWrapped(shape: Shape, property: Property): boolean;
}

export function valueTypes(context: GraphqlContext): ValueTypes {
  const { flavour, settings, notes, importer } = context;
  const { symbols } = flavour;
  const graphqlType = memoised((type: Shape | ScalarName) =>
    typeof type === 'string' ? graphqlScalar(type, context) : symbols.value(type.name),
  );
  const [outputType, inputType] = [false, true].map((isForInput) =>
    memoised((type: Shape | ScalarName): Code[] => {
      if (typeof type === 'string') return typeScriptScalar(type, isForInput, context);
      const name = symbols.type(type.name);
      if (type.kind === 'enum') return [code`\`\${${name}}\``];
      const keys = type.uniqueKeys.filter((key) => type.properties.some((p) => p.name === key));
      if (keys.length === 0) return [name];
      return [code`${context.prisma('type')}.AtLeast<${name}, ${join(keys.map(literal), ' | ')}>`];
    }),
  ) as [Alternatives, Alternatives];
  const referenceTo = (rule: TypeRule, as: 'type' | 'value'): Code =>
    importer.reference(rule.name, rule, rule.name.includes('.') ? '*' : 'named', as);

  const chosenType = (shape: Shape, { field, isOwnType }: Property): Code | null => {
    if (!field || !isOwnType) return null;
    const chosen = notes(field).propertyTypes.filter((rule) => reaches(rule, shape));
    if (chosen.length === 0) return field.tsType;
    return join(
      chosen.map((rule) => referenceTo(rule, 'type')),
      ' | ',
    );
  };
  const isWrapped: ValueTypes['isWrapped'] = (shape, property) => {
    const { type, isList } = property;
    if (isList || typeof type === 'string' || type.kind === 'enum') return false;
    return type.uniqueKeys.length === 0 && !chosenType(shape, property);
  };

  const element = (shape: Shape, { field, type, isOwnType }: Property): Code => {
    if (!field || !isOwnType) return graphqlType(type);
    const chosen = notes(field).fieldTypes.findLast((rule) => reaches(rule, shape));
    if (chosen)
      return chosen.from ? referenceTo(chosen, 'value') : builtInType(chosen.name, context);
    const name = typeof type === 'string' ? type : '';
    const isId = shape.kind === 'model' && field.isId && settings.idType;
    return isId && fitsId(name, context) ? flavour.framework('ID') : graphqlType(type);
  };

  return {
    isWrapped,
    isAny(shape, property) {
      if (property.isList) return false;
      const written = chosenType(shape, property);
      if (written) return written.text === 'any';
      return property.type === 'Json' && settings.scalars === 'strings';
    },
    graphql: (shape, property) =>
      property.isList ? code`[${element(shape, property)}]` : element(shape, property),
    typeScript(shape, property) {
      const chosen = chosenType(shape, property);
      const types = chosen ? [chosen] : (isInput(shape) ? inputType : outputType)(property.type);
      // Prisma Client accepts a list of dates or a list of strings, but not a mixed list.
      if (property.isList)
        return join(
          types.map((type) => code`Array<${type}>`),
          ' | ',
        );
      const type = join(types, ' | ');
      return isWrapped(shape, property) ? code`${IDENTITY}<${type}>` : type;
    },
  };
}
