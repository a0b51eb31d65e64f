/** Adds the decorators that check `@Emit` rules and column limits, and the decorators that validate nested inputs. */
import { code, type FieldContext, warning } from '../../../pack-api/index.js';
import { type Check, isStock, printCheck } from '../../shared/checks/check.js';
import { columnChecks } from '../../shared/checks/column-checks.js';
import { emitRules, ruleChecks } from '../../shared/checks/rule-checks.js';
import { functionCall, type Part } from '../../shared/parts.js';
import type { GraphqlContext } from '../context.js';
import { memoised } from '../memoised.js';
import { allowsAbsent } from './optional-values.js';
import { decorateInputs, leadingTo } from './pipe-decorators.js';
import { classOf, NONE, type Property, type Shape } from './shapes.js';

/** How a property contains its field: as a key that identifies a row, as a value to write, or in a `{ set }` object. */
type Form = 'key' | 'value' | 'operations';

const PRESENCE: readonly string[] = ['IsDefined', 'IsOptional', 'ValidateIf'];

export function addChecks(shapes: readonly Shape[], context: GraphqlContext): void {
  if (!context.hasClassValidator) {
    warnOfIdleRules(shapes, context);
    return;
  }
  const { settings, project } = context;
  const leadsToColumns = settings.validateNested || !project.isSet('validateNested');
  const checked = new Set<Property>();
  // All classes that use a field in the same way get the same list, so that they can share one view.
  const known = memoised((_: FieldContext) => new Map<string, readonly Part[]>());

  decorateInputs(shapes, (property, shape) => {
    const { field, isRequired, decorators } = property;
    if (!field || (!settings.columnChecks && field.rules.length === 0)) return NONE;
    const form = formOf(property, shape);
    if (!form) return NONE;
    const hasPresence = isRequired || decorators.some(({ name }) => PRESENCE.includes(name));
    const id = `${form} ${isRequired} ${hasPresence}`;
    const found =
      known(field).get(id) ?? decoratorsOf(field, form, isRequired, hasPresence, context);
    known(field).set(id, found);
    if (found.length > 0 && (leadsToColumns || emitRules(field).length > 0)) checked.add(property);
    return found;
  });
  leadTo(checked, shapes, context);
}

function formOf(property: Property, { purpose, uniqueKeys, compoundKey }: Shape): Form | null {
  const { field, isOwnType } = property;
  if (field?.type.kind !== 'scalar' && field?.type.kind !== 'enum') return null;
  if (purpose === 'create' || purpose === 'update')
    return isOwnType ? 'value' : classOf(property) && 'operations';
  return isOwnType && (compoundKey || uniqueKeys.includes(property.name)) ? 'key' : null;
}

function decoratorsOf(
  field: FieldContext,
  form: Form,
  isRequired: boolean,
  hasPresence: boolean,
  context: GraphqlContext,
): Part[] {
  const { flavour, settings, checks: helpers } = context;
  const checks = checksOf(field, form, context);
  const parts = checks.map((each) =>
    printCheck(each, field.isList, { helpers, stock: flavour.validator }),
  );
  const isNullable = !field.isRequired && !field.isList;
  // Prisma Client stores null in a Json column as the JSON value `null`.
  const isJson = field.type.kind === 'scalar' && field.type.name === 'Json' && !field.isList;
  const refusesNull = settings.columnChecks && form !== 'key' && !isNullable && !isJson;
  const notNull = refusesNull ? [functionCall('NotNull', helpers.NotNull)] : [];
  const ifOptional = isRequired ? [] : notNull;

  if (form === 'operations') {
    const inner = [...notNull, ...parts];
    const isBounded = emitRules(field).some((rule) => rule.kind === 'bound' && rule.of === 'value');
    return [
      ...ifOptional,
      ...(inner.length > 0 ? [functionCall('OnSet', helpers.OnSet, ...inner)] : []),
      ...(isBounded && !field.isList ? [functionCall('NoArithmetic', helpers.NoArithmetic)] : []),
    ];
  }
  const needsPresence = !hasPresence && checks.some(({ name }) => isStock(name));
  return [...(needsPresence ? [allowsAbsent(!isNullable, context)] : []), ...ifOptional, ...parts];
}

function checksOf(field: FieldContext, form: Form, context: GraphqlContext): Check[] {
  const { settings, schema, rules, notes } = context;
  if (!settings.columnChecks) return ruleChecks(field);
  const isGraphqlInt =
    field.type.kind === 'scalar' &&
    field.type.name === 'Int' &&
    !rules.scalars.has('Int') &&
    notes(field).fieldTypes.length === 0;
  const ofColumn = columnChecks(field, {
    provider: schema.provider,
    isKey: form === 'key',
    bits: isGraphqlInt ? 32 : null,
    bounds: NONE,
  });
  return [...ofColumn, ...ruleChecks(field)];
}

function leadTo(
  checked: ReadonlySet<Property>,
  shapes: readonly Shape[],
  { flavour, checks }: GraphqlContext,
): void {
  if (checked.size === 0) return;
  const leading = leadingTo(shapes, (property) => checked.has(property));
  const nested = [functionCall('ValidateNested', flavour.validator('ValidateNested'))];
  const forClass = memoised(({ name }: Shape) => [
    functionCall('NestedInput', checks.NestedInput, code`() => ${flavour.symbols.value(name)}`),
  ]);
  decorateInputs(shapes, (property) => {
    const held = classOf(property);
    if (!held || !leading.has(held)) return NONE;
    if (property.decorators.some(({ name }) => name === 'ValidateNested')) return NONE;
    return flavour.instantiates ? nested : forClass(held);
  });
}

function warnOfIdleRules(shapes: readonly Shape[], context: GraphqlContext): void {
  const { flavour, settings, report } = context;
  for (const shape of shapes) {
    if (shape.kind !== 'input') continue;
    for (const property of shape.properties) {
      const { field, isHidden } = property;
      if (!field || field.rules.length === 0 || isHidden || !formOf(property, shape)) continue;
      const [rule] = emitRules(field);
      if (!rule) continue;
      const packages = flavour.validatesWith.join(' and ');
      const [cause, fix] =
        settings.classValidator === false
          ? ['`classValidator` is off', 'Remove that option.']
          : [`validation needs ${packages}`, `Install ${packages}, and generate again.`];
      const message = `The \`${flavour.pack}\` pack does not check \`@Emit\` rules, such as this one on \`${field.name}\`, because ${cause}.`;
      report(warning('graphql-unchecked-rule', rule.at, message, fix));
      return;
    }
  }
}
