// What the manual's samples use of Next.js, which only examples/next installs. That app uses the same with the real types.
declare module 'next/cache' {
  export function revalidatePath(path: string, type?: 'layout' | 'page'): void;
}

declare module 'next/link' {
  import type { ComponentProps, ReactNode } from 'react';

  type Props = ComponentProps<'a'> & { href: string; onNavigate?(event: { preventDefault(): void }): void };
  export default function Link(props: Props): ReactNode;
}
