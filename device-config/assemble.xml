<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the program in target/program, and packs it. Maven calls this in the package phase. -->
<project name="assemble">
  <property name="program" location="target/program"/>
  <property name="lib" location="${program}/lib/vigil"/>
  <property name="share" location="${program}/share"/>
  <condition property="processor" value="x86_64" else="${os.arch}">
    <os arch="amd64"/>
  </condition>

  <restrict id="jars">
    <path refid="maven.runtime.classpath"/>
    <name name="*.jar" handledirsep="false"/>
  </restrict>

  <macrodef name="extract">
    <attribute name="entries"/>
    <attribute name="to"/>
    <sequential>
      <unzip dest="@{to}">
        <resources refid="jars"/>
        <patternset includes="@{entries}"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="program">
    <delete dir="${program}"/>
    <delete dir="target/unpacked"/>
    <unzip dest="target/unpacked">
      <resources refid="jars"/>
      <patternset>
        <exclude name="META-INF/*"/>
        <exclude name="META-INF/versions/**"/>
        <exclude name="META-INF/native-image/**"/>
        <exclude name="*"/>
        <exclude name="org/sqlite/native/**"/>
        <exclude name="org/bytedeco/**/*.so"/>
      </patternset>
    </unzip>
    <!-- One uncompressed jar opens fastest, and the packages compress it anyway. -->
    <jar destfile="${lib}/vigil.jar" basedir="target/unpacked" compress="false" filesonly="true">
      <manifest>
        <attribute name="Main-Class" value="vigil.cli.Main"/>
        <attribute name="Implementation-Version" value="${project.version}"/>
        <!-- Holds SQLite for platforms that have no folder under native. -->
        <attribute name="Class-Path" value="portable/sqlite-jdbc.jar"/>
      </manifest>
    </jar>
    <extract to="${lib}/native/Linux-x86_64"
             entries="org/sqlite/native/Linux/x86_64/*.so org/bytedeco/**/linux-x86_64/*.so"/>
    <extract to="${lib}/native/Linux-aarch64"
             entries="org/sqlite/native/Linux/aarch64/*.so org/bytedeco/**/linux-arm64/*.so lib/aarch64/pi4j-*/*.so"/>
    <copy file="${org.xerial:sqlite-jdbc:jar}" tofile="${lib}/portable/sqlite-jdbc.jar"/>
    <copy todir="${program}">
      <fileset dir="." includes="bin/* lib/**"/>
    </copy>
    <chmod perm="755" dir="${program}" includes="bin/* lib/vigil/share-classes"/>
    <java classname="vigil.cli.build.Rehearsal" classpath="${lib}/vigil.jar" fork="true" failonerror="true">
      <jvmarg value="-XX:DumpLoadedClassList=${lib}/classes.txt"/>
      <jvmarg value="-Dvigil.natives=${lib}/native/${os.name}-${processor}"/>
      <jvmarg line="-Xshare:off -XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
      <arg file="target/rehearsal"/>
    </java>
    <delete dir="target/rehearsal"/>
  </target>

  <target name="manuals" depends="program">
    <java classname="vigil.cli.build.Manuals" classpath="${lib}/vigil.jar" fork="true" failonerror="true">
      <arg file="target/vigil.1"/>
      <arg file="target/vigil.bash"/>
    </java>
    <mkdir dir="${share}/man/man1"/>
    <gzip src="target/vigil.1" destfile="${share}/man/man1/vigil.1.gz"/>
    <copy file="target/vigil.bash" tofile="${share}/bash-completion/completions/vigil"/>
    <copy todir="${share}/doc/vigil">
      <fileset dir=".." includes="README.md docs/**"/>
      <fileset dir="debian" includes="copyright"/>
    </copy>
    <copy todir="${share}/doc/vigil/profiles">
      <fileset dir="profiles"/>
    </copy>
    <pathconvert property="bundled" refid="jars" pathsep="${line.separator}">
      <flattenmapper/>
    </pathconvert>
    <echo file="target/bundled.txt" message="${bundled}"/>
    <concat destfile="${share}/doc/vigil/notices" fixlastline="true" encoding="UTF-8">
      <restrict>
        <archives>
          <zips>
            <resources refid="jars"/>
          </zips>
        </archives>
        <name regex="(LICENSE|NOTICE)[^/]*$"/>
      </restrict>
    </concat>
  </target>

  <macrodef name="debian-package">
    <attribute name="architecture"/>
    <attribute name="natives"/>
    <sequential>
      <copy todir="target/control-@{architecture}" overwrite="true">
        <fileset dir="debian" excludes="copyright"/>
        <filterset>
          <filter token="VERSION" value="${project.version}"/>
          <filter token="ARCHITECTURE" value="@{architecture}"/>
        </filterset>
      </copy>
      <deb destfile="target/vigil_${project.version}_@{architecture}.deb" control="target/control-@{architecture}">
        <tarfileset dir="${program}" prefix="usr" includes="bin/* lib/vigil/share-classes" filemode="755"/>
        <tarfileset dir="${program}" prefix="usr" includes="lib/vigil/vigil.jar lib/vigil/classes.txt share/**"/>
        <tarfileset dir="${lib}/native/@{natives}" prefix="usr/lib/vigil/native"/>
        <tarfileset dir="systemd" prefix="usr/lib/systemd/system"/>
        <tarfileset dir="udev" prefix="usr/lib/udev/rules.d"/>
        <tarfileset dir="etc" prefix="etc/vigil"/>
      </deb>
    </sequential>
  </macrodef>

  <target name="packages" depends="manuals">
    <taskdef name="deb" classname="org.vafer.jdeb.ant.DebAntTask" classpathref="maven.plugin.classpath"/>
    <debian-package architecture="amd64" natives="Linux-x86_64"/>
    <debian-package architecture="arm64" natives="Linux-aarch64"/>
    <tar destfile="target/vigil-${project.version}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${program}" prefix="vigil-${project.version}" includes="bin/* lib/vigil/share-classes" filemode="755"/>
      <tarfileset dir="${program}" prefix="vigil-${project.version}" excludes="bin/* lib/vigil/share-classes"/>
    </tar>
  </target>
</project>
