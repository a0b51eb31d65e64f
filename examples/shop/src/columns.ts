// The module that the schema's directives know as `imports`.
import { customType } from 'drizzle-orm/pg-core';
import { z } from 'zod';

export const locationSchema = z.object({
  lat: z.number().min(-90).max(90),
  lng: z.number().min(-180).max(180),
});

/** A place, kept in a text column as `lat,lng`. */
export const location = customType<{ data: z.infer<typeof locationSchema>; driverData: string }>({
  dataType: () => 'text',
  toDriver: ({ lat, lng }) => `${lat},${lng}`,
  fromDriver(text) {
    const [lat, lng] = text.split(',').map(Number);
    return locationSchema.parse({ lat, lng });
  },
});
