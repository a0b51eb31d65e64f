import * as z from 'zod';

export const OPTIONS = z.object({
  except: z.array(z.string()).default([]),
  checkTypes: z.boolean().default(true),
  strictInputs: z.boolean().default(true),
  unknownJson: z.boolean().default(false),
  tsType: z.boolean().default(true),
  lateComments: z.boolean().default(true),
});

export type ClientOptions = z.output<typeof OPTIONS>;
