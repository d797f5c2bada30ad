assert new File(basedir, 'build.log').text.contains('Undefined reference: StackWalker')
