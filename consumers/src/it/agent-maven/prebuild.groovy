evaluate(new File(projectRoot, 'consumers/src/it/paste-manual.groovy'))
true
