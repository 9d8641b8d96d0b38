// What a course page loads. It defines <cnf-playground>, and does nothing else.
import './element/playground.js';
