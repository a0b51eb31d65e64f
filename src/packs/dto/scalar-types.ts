/** The type of a scalar after the options and the field's rules are applied. */

import {
  type Code,
  code,
  globalName,
  imported,
  type Scalar,
  verbatim,
} from '../../pack-api/index.js';
import { isClientBefore } from '../shared/client-version.js';
import { moduleOf } from './imports.js';
import type { ExtraScalar } from './options.js';
import { numberRuleOf } from './rules.js';
import { DECIMAL_AS_NUMBER, SCALARS, type ScalarRow } from './scalars.js';
import type { DtoScope, Use } from './scope.js';
import type { Member } from './subjects.js';

export function rowOf(scalar: Scalar, { context }: DtoScope): ScalarRow {
  return scalar === 'Decimal' && context.options.decimalAsNumber
    ? DECIMAL_AS_NUMBER
    : SCALARS[scalar];
}

/** The row of the scalar table that applies to a field in requests. */
export function requestRowOf(scalar: Scalar, member: Member | null, scope: DtoScope): ScalarRow {
  return numberRuleOf(member, scope.context) ? DECIMAL_AS_NUMBER : rowOf(scalar, scope);
}

/** The scalar's type if `extraScalars` does not replace it. */
export function scalarType(scalar: Scalar, isInput: boolean, scope: DtoScope): Code {
  const { options, project } = scope.context;
  const row = rowOf(scalar, scope);
  const own = row.isGlobal ? globalName(row.type) : verbatim(row.type);
  if (options.noDependencies || row === DECIMAL_AS_NUMBER) return own;
  if (scalar === 'Decimal') return code`${scope.client('Prisma', 'type')}.Decimal`;
  if (scalar === 'Json')
    return code`${scope.client('Prisma', 'type')}.${isInput ? 'InputJsonValue' : 'JsonValue'}`;
  if (scalar !== 'Bytes') return own;
  // `Prisma.Bytes` is not in every client before version 7.
  if (isClientBefore(project, 6)) return globalName('Buffer');
  return isClientBefore(project, 7) ? own : code`${scope.client('Prisma', 'type')}.Bytes`;
}

/** The type that `extraScalars` sets. The first name in the type is imported from `from`. */
export function configuredType({ ts, from }: ExtraScalar, use: Use, { context }: DtoScope): Code {
  const [name] = /^[\p{ID_Start}_$][\p{ID_Continue}$]*/u.exec(ts) ?? [];
  if (!from || !name) return verbatim(ts);
  const first = imported(name, { from: moduleOf(from, 'extraScalars', context.project), as: use });
  return code`${first}${verbatim(ts.slice(name.length))}`;
}
