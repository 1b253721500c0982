import { testCases } from '../support/scripted.js';

testCases(import.meta.dirname, { slow: false });
