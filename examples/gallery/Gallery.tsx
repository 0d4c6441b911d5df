import { useEffect, useRef } from 'react';
import { ApiCondition } from './ApiCondition';
import { examples } from './examples';
import { ExampleView } from './ExampleView';
import logo from './logo.svg';
import { useCurrentExample } from './useCurrentExample';

export function Gallery() {
  const current = useCurrentExample();
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.title = `${current.title} · keypath-form`;
  }, [current]);

  return (
    <>
      <header className="masthead">
        <button className="skip" onClick={() => main.current?.focus()}>
          Skip to the example
        </button>
        <p className="brand">
          <img src={logo} alt="" width={26} height={26} />
          keypath-form
        </p>
        <nav aria-label="Examples">
          {examples.map(({ id, title }) => (
            <a key={id} href={`#${id}`} aria-current={id === current.id && 'page'}>
              {title}
            </a>
          ))}
        </nav>
        <ApiCondition />
      </header>
      <main ref={main} tabIndex={-1}>
        <ExampleView key={current.id} example={current} />
      </main>
    </>
  );
}
