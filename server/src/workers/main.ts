import { serve } from './serve';
import { TASKS } from './tasks';

void serve(TASKS);
