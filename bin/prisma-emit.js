#!/usr/bin/env node
import '../dist/bundle/command/main.js';
