import {
  type Code,
  code,
  defineSymbol,
  type FieldContext,
  imported,
  key,
} from '../../../pack-api/index.js';
import type { ClientTypes } from '../../shared/client.js';
import type { Entity, Member } from '../entities.js';
import type { MemberView } from '../input-views.js';
import type { ZodScope } from '../scope.js';
import type { Access } from './access.js';

/** By Prisma's name for the type. */
export const inputSchemaSymbol = defineSymbol('zod.inputSchema');

export interface InputsContext {
  readonly scope: ZodScope;
  readonly client: ClientTypes;
  readonly access: Access;
  /** By the name of the model. */
  readonly entities: ReadonlyMap<string, Entity>;
  readonly members: ReadonlyMap<FieldContext, Member>;
  /** Prisma Client has `omit` from 6.2 on. */
  readonly hasOmit: boolean;
}

/** An object schema, before it has its name in the file. */
export interface Planned {
  readonly id: string;
  readonly kind: 'input' | 'selection' | 'arguments';
  readonly model: Entity['model'] | null;
  readonly type: Code;
  readonly members: readonly MemberView[];
  readonly rules: readonly Code[];
}

export function schemaOf(id: string): Code {
  return inputSchemaSymbol.value(id);
}

export function prismaType(name: string, { scope }: InputsContext): Code {
  return code`${imported('Prisma', { from: scope.clientModule, as: 'type' })}.${name}`;
}

export function memberView(
  name: string,
  schema: Code,
  source: FieldContext | null = null,
): MemberView {
  return { name, source, key: key(name), schema };
}
