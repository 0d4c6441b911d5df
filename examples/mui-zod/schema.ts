import { z } from 'zod';

export const regions = { us: 'United States', eu: 'European Union', ap: 'Asia Pacific' };
export const platforms = ['Web', 'iOS', 'Android', 'Desktop', 'Television'];

export const projectSchema = z
  .object({
    id: z.number(),
    version: z.number(),
    name: z.string().trim().min(3, 'Use at least 3 characters.'),
    region: z.enum(['us', 'eu', 'ap']),
    platforms: z.array(z.string()).min(1, 'Pick at least one platform.'),
    weeklyReport: z.boolean(),
  })
  .refine(({ region, platforms }) => region !== 'ap' || !platforms.includes('Television'), {
    path: ['region'],
    message: 'Television is not offered in this region. Pick another, or remove Television.',
  });

export type Project = z.infer<typeof projectSchema>;
