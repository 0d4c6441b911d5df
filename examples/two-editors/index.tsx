import { useEffect } from 'react';
import { Loader } from '../common/Loader';
import { LiveEditor } from './LiveEditor';
import { followExperiment, loadExperiment } from './store';
import './two-editors.css';

export default function TwoEditorsPage() {
  return <Loader load={loadExperiment}>{() => <TwoEditors />}</Loader>;
}

function TwoEditors() {
  useEffect(() => followExperiment(), []);

  return (
    <div className="two-editors">
      <LiveEditor title="Editor A" />
      <LiveEditor title="Editor B" />
    </div>
  );
}
