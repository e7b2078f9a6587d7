// Starts the report.

import {drawPage} from './app.js';
import {known, REPORT} from './source.js';

Object.assign(known, {plant: REPORT.state, details: REPORT.details, days: REPORT.health});
drawPage();
