import { start } from '../start.tsx';
import { Stepper } from '../stepper/stepper.tsx';

start(Stepper);
