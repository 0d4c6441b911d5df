import { Loader } from '../common/Loader';
import { Notes } from './Notes';
import { loadNotes } from './store';
import './notes.css';

export default function NotesPage() {
  return <Loader load={loadNotes}>{() => <Notes />}</Loader>;
}
