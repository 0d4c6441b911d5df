import { useState } from 'react';
import { NavLink, Outlet } from 'react-router';
import { LoadFailure, Loading } from '../common/Loader';
import { LanguageContext, formatMoney, languages } from './languages';
import { useInvoice } from './queries';
import { totalOf } from './schema';

/** The heading shows the query cache, and so each optimistic save and its rollback. */
export function Layout() {
  const [text, setLanguage] = useState(languages[0]);
  const { data: invoice, isError, refetch } = useInvoice();

  if (!invoice && !isError) return <Loading />;
  if (!invoice) return <LoadFailure retry={refetch} texts={text} />;

  return (
    <div className="card invoice" lang={text.locale}>
      <header>
        <h2>
          {text.invoice} {invoice.number} <small>{formatMoney(text, totalOf(invoice.lines), invoice.currency)}</small>
        </h2>
        <div role="group" aria-label={text.language} className="languages">
          {languages.map((each) => (
            <button key={each.locale} lang={each.locale} aria-pressed={each === text} onClick={() => setLanguage(each)}>
              {each.name}
            </button>
          ))}
        </div>
      </header>
      <div className="tabs">
        <NavLink to="/">{text.edit}</NavLink>
        <NavLink to="/preview">{text.preview}</NavLink>
      </div>
      <LanguageContext value={text}>
        <Outlet />
      </LanguageContext>
    </div>
  );
}
