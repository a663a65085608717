# Security fixes in gitweb, newest first, from Git's log. See docs/new-git-release.md.

- version: '2.25.0'
  summary: >-
    Cross-site scripting: the request's own URL was not escaped in some links and feeds.
  commit: 'a376e37b2c'

- version: '2.9.3'
  summary: >-
    Cross-site scripting: the names of tags and branches were not escaped in the labels beside a commit.
  commit: '77947bbe24'

- version: '1.8.0.1'
  summary: >-
    Cross-site scripting: a file name from the URL was not escaped in a feed's title.
  commit: '0f0ecf68b3'

- version: '1.7.4'
  backports: ['1.6.4.5', '1.6.5.9', '1.6.6.3', '1.7.0.9', '1.7.1.4', '1.7.2.5', '1.7.3.4']
  summary: >-
    Cross-site scripting: values in HTML attributes were not escaped (CVE-2010-3906).
  commit: '3017ed62f4'

- version: '1.7.1'
  summary: >-
    Cross-site scripting: parameters were not escaped where an error message repeated them.
  commit: '453541fcfc'

- version: '1.6.1.4'
  summary: >-
    Cross-site scripting by raw files and README.html. This added $prevent_xss, which you have to turn on.
  commit: '7e1100e9e9'

- version: '1.5.6'
  summary: >-
    Arguments are quoted in the commands that gitweb runs through a shell.
  commit: '516381d50b'

- version: '1.5.5'
  summary: >-
    The pickaxe search no longer runs through a shell.
  commit: 'c582abae46'
