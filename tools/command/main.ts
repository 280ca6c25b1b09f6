#!/usr/bin/env node
import './check-node.mjs';

// A static import would be parsed and linked before the check runs, and an old Node.js fails at that.
void import('./program.ts');
