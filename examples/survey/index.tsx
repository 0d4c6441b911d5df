import { Loader } from '../common/Loader';
import { loadSurvey } from './store';
import { SurveyEditor } from './SurveyEditor';
import './survey.css';

export default function SurveyPage() {
  return <Loader load={loadSurvey}>{() => <SurveyEditor />}</Loader>;
}
