import { configFor } from './adapter/config.js';

export default configFor('webkit');
