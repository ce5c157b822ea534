mod references;
mod rules;
