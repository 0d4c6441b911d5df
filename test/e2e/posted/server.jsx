// Renders one form, sends no script, and reads what the browser posts.
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';
import { readSubmission } from 'keypath-form';
import { OrderPage, PRICE } from './OrderPage.jsx';

const schema = z.object({
  email: z.email('Enter an email address.'),
  lines: z.array(z.object({ quantity: z.number().min(1, 'Order at least one.') })),
});

/** Keeps the order in `store.order`. */
export function createOrderServer(store) {
  return createServer(async (request, response) => {
    const show = (props) =>
      response
        .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' })
        .end(`<!doctype html>${renderToString(<OrderPage {...props} />)}`);
    if (request.method !== 'POST') return show({ values: store.order });

    const formData = await new Response(await buffer(request), { headers: request.headers }).formData();
    const result = await readSubmission(formData, {
      initialState: store.order,
      schema,
      inputs: { 'lines.*.price': PRICE },
      keep: ['account'],
    });
    if (result.status === 'invalid') return show(result);

    store.order = result.values;
    response.writeHead(303, { Location: '/?saved' }).end();
  });
}
