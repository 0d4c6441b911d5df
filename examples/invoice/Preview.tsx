import { formatMoney, useLanguage } from './languages';
import { useInvoice } from './queries';
import { totalOf } from './schema';

/** The invoice as the query cache has it. */
export function Preview() {
  const text = useLanguage();
  const { data: invoice } = useInvoice();
  if (!invoice) return null;
  const { customer, currency, lines } = invoice;

  return (
    <table className="preview">
      <caption>{customer}</caption>
      <thead>
        <tr>
          <th>{text.description}</th>
          <th>{text.quantity}</th>
          <th>{text.total}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map((line, index) => (
          <tr key={index}>
            <td>{line.description}</td>
            <td>{line.quantity?.toLocaleString(text.locale)}</td>
            <td>{formatMoney(text, totalOf([line]), currency)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th colSpan={2}>{text.total}</th>
          <td>{formatMoney(text, totalOf(lines), currency)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
